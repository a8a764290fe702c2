"""Section 5.1: counting perfect matchings by inclusion–exclusion."""

from below2n.hosts.app.topic_page import topic_page

topic_page("inclusion_exclusion")
