"""Parts of speech, lemmas, chunks and clauses."""
