"""Which certificates a corrected fault of labunc touches (ISO/IEC 17025, 7.10 and 7.11)."""
