"""Section 6: counting perfect matchings in a bipartite graph, and its entropy trade-off."""

from below2n.hosts.app.topic_page import topic_page

topic_page("bipartite")
