from scripts.harness import *  # noqa: F403
