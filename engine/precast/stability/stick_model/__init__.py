"""Between a building and its stick model: the arguments, what is refused, and the results in words."""
