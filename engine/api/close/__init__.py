"""Close a quarter: run a book's methods, fill the returns, and write, read and verify the pack that holds them."""
