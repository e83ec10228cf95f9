"""Flow that does not fill a pipe: in a channel, past a body, in a tank or through a bed."""
