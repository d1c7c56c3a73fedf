"""The errors that writers of German make, and the text in which training makes them."""
