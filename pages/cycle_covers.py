"""Section 5.2: counting perfect matchings as labelled cycle covers."""

from below2n.hosts.app.topic_page import topic_page

topic_page("cycle_covers")
