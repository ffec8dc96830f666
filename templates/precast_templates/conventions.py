"""What a template's workbook and the add-in agree on."""

FORMAT_VERSION = 1

TASK_NAME = "precast_task"
FROZEN_TASK = "frozen"
"""The task that a copy with values only records."""
FORMAT_NAME = "precast_format"

TITLE_BLOCK = {
    "project": "Project",
    "job_number": "Job number",
    "made_by": "Made by",
    "checked_by": "Checked by",
    "calc_date": "Date",
    "revision": "Revision",
}
VERDICT_NAMES = ("verdict", "governing_unity", "governing_check", "message")

ANALYSED_PREFIX = "analysed_"
"""A long analysis reads `analysed_x`, a copy of the input `x` that Run analysis brings up to date."""

LINK_PREFIX = "link_"
"""Names the hidden cells in which one calculation's result waits for the next."""
LINK_SHARE = 1e-9
"""A link is analysed from a saved copy, which may have lost its last digits; this much is no change."""
