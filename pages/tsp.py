"""Section 4: the travelling salesman."""

from below2n.hosts.app.topic_page import topic_page

topic_page("tsp")
