"""Who may read (GET) and who may write (any other method), for every route by its name.

Where that depends on the record, the rule is for the one in access_records.py: a study there is approved, and
an instrument is a customer's.
"""

NOBODY = frozenset()
MANAGERS = frozenset({"manager"})
REVIEWERS = MANAGERS | {"reviewer"}
MEASURERS = MANAGERS | {"technician", "integration"}
EVERY_ROLE = REVIEWERS | MEASURERS | {"auditor"}
PUBLIC = EVERY_ROLE | {"stranger"}

_STATED = [
    # Pages.
    (PUBLIC, NOBODY, "healthz public-laboratory public-certificate setup api-no-route"),
    (PUBLIC, PUBLIC, "sign-in password-reset password-reset-link"),
    (EVERY_ROLE, EVERY_ROLE, "password authenticator budget-open"),
    (NOBODY, EVERY_ROLE, "sign-out status-verify budget-preview"),
    (
        EVERY_ROLE,
        NOBODY,
        """home search trail file held status policy people person laboratory beta-limits api-docs
        customers customer instruments instrument standards standard impact imports
        procedures procedure-record procedure-export scope scope-pdf comparisons comparison
        runs queue draft draft-pdf run-record run-workbook studies study-pdf study-runs budgets
        certificates certificate certificate-pdf certificate-dcc certificate-dossier certificate-label
        nonconformities nonconformity-pdf nonconformity-workbook validations validation""",
    ),
    (EVERY_ROLE, MEASURERS, "budget-add budget"),
    (EVERY_ROLE, REVIEWERS, "run procedure scope-line study comparator-study nonconformity"),
    (
        MEASURERS,
        MEASURERS,
        """customer-add customer-edit instrument-add instrument-edit
        instrument-event-add instrument-event-edit check-add import budget-retire
        run-add bench run-instrument run-attach run-discard run-import run-next certificate-replace
        comparator-study-add comparator-study-edit comparator-study-submit
        study-add study-edit study-leave-out study-submit""",
    ),
    (NOBODY, MEASURERS, "run-autosave run-preview study-take-back study-revise"),
    (MEASURERS, MANAGERS, "comparator-study-retire"),
    (REVIEWERS, REVIEWERS, "certificate-withdraw"),
    (NOBODY, REVIEWERS, "certificate-retry study-retry job-retry"),
    (
        MANAGERS,
        MANAGERS,
        """person-add person-edit token-add authenticator-remove policy-edit
        laboratory-edit backup seal next-number clock layout wording beta-limits-edit study-retire
        standard-add standard-release calibration-add calibration-edit calibration-dcc check-edit chart-edit
        procedure-add procedure-edit procedure-submit procedure-retire
        scope-add scope-edit scope-submit scope-retire comparison-add comparison-edit
        nonconformity-add nonconformity-edit nonconformity-submit nonconformity-discard""",
    ),
    (NOBODY, MANAGERS, "token-revoke person-unlock procedure-preview procedure-revise validation-add"),
    (
        NOBODY,
        MANAGERS,
        "certificate-derive procedure-update status-back-up api-procedure-revise-from-library",
    ),
    (MANAGERS, NOBODY, "recheck"),
    # The API.
    (
        EVERY_ROLE,
        NOBODY,
        """api-me api-schema api-event-list api-library-list api-beta-inputs api-scope-list api-scope-pdf
        api-standard-impact api-procedure-inputs api-procedure-uncertainty-record
        api-run-evaluation api-run-workbook api-run-draft-certificate api-run-verification-record
        api-attachment-list api-attachment-detail api-attachment-content api-study-evaluation api-study-pdf
        api-certificate-list api-certificate-detail api-certificate-pdf api-certificate-dcc
        api-certificate-dossier api-certificate-label api-nonconformity-findings api-nonconformity-pdf
        api-validation-detail api-validation-pdf""",
    ),
    (NOBODY, EVERY_ROLE, "api-calculate-budget api-calculate-beta api-calculate-sampling"),
    (
        EVERY_ROLE,
        MEASURERS,
        """api-customer-list api-customer-detail api-instrument-list api-instrument-detail api-check-list
        api-instrument-event-list api-instrument-event-detail
        api-run-list api-run-detail api-study-list api-study-detail api-saved-budget-list
        api-saved-budget-detail api-comparator-study-list api-comparator-study-detail""",
    ),
    (
        NOBODY,
        MEASURERS,
        """api-run-use-current-records
        api-run-attach api-run-submit api-run-discard api-run-next-source api-certificate-replace
        api-study-submit api-study-revise api-study-leave-out api-study-take-back
        api-comparator-study-submit api-saved-budget-retire""",
    ),
    (
        NOBODY,
        REVIEWERS,
        """api-run-return api-procedure-return api-scope-line-return api-study-return api-nonconformity-return
        api-comparator-study-return api-certificate-retry api-study-retry""",
    ),
    (
        EVERY_ROLE,
        MANAGERS,
        """api-standard-list api-standard-detail api-calibration-list api-calibration-detail
        api-calibration-scan api-check-detail api-control-chart-list api-control-chart-detail
        api-procedure-list api-procedure-detail api-scope-line-list api-scope-line-detail
        api-comparison-list api-comparison-detail api-nonconformity-list api-nonconformity-detail
        api-validation-list""",
    ),
    (
        NOBODY,
        MANAGERS,
        """api-procedure-submit api-procedure-revise api-procedure-retire
        api-scope-line-submit api-scope-line-revise api-scope-line-retire
        api-nonconformity-submit api-nonconformity-discard api-study-retire api-comparator-study-retire""",
    ),
]

RULES = {name: (readers, writers) for readers, writers, names in _STATED for name in names.split()}
