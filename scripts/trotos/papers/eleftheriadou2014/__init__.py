"""Eleftheriadou, Baltzopoulou and Karabinis (2014): predicted and recorded losses of Athens 1999."""
