"""Fill a rule set's templates from the results of a book's methods."""
