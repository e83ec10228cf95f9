"""From a converged state to the results by name, with their cautions."""
