"""What every layer shares: errors, files, tables, findings and the store."""
