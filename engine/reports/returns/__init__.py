"""What the documents of a pack share: the layout of forms, the marks on cells, and the words of its lists."""
