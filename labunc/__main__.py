"""`python -m labunc` is the `labunc` command."""

from labunc.cli import main

raise SystemExit(main())
