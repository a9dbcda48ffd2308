// All pairs under global alignment with linear gaps.
