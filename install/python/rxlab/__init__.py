"""Starts RxLab's kernel and its command line, both of which are Java. Nothing here is for import."""
