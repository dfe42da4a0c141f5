"""A stand-in for the few names of OpenQuake that the adapter uses. It has their interface, and none of their code."""
