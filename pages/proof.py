"""Section 3: why few sets are reached, a lemma at a time."""

from below2n.hosts.app.topic_page import topic_page

topic_page("proof")
