"""Results as a workbook or CSV, and the schedule to start from."""
