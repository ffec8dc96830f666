"""A box-in-tube tower of equal storeys: its plan, and its frame."""
