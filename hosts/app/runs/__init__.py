"""What all sessions share: the cache and the queue of heavy runs."""
