"""The Graph page: choosing, editing and importing a graph, and the live panel."""
