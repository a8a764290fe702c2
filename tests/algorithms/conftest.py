import pytest

from below2n.algorithms import compiled


@pytest.fixture(autouse=True)
def quick_tests_stay_plain(request, monkeypatch):
    """So that they check the plain code, whichever kernels an earlier test has loaded."""

    class Forgetful(compiled.Loader):
        """Adds up no work across runs, so that a test may try many small graphs."""

        plain_work = property(lambda self: 0, lambda self, work: None)

        def start(self):
            pytest.fail(f"This test needs {self.name}, so it must be marked slow.")

    if not request.node.get_closest_marker("slow"):
        real = compiled.Loader
        monkeypatch.setattr(compiled, "_loaders", {})
        monkeypatch.setattr(
            compiled, "Loader", lambda name: (Forgetful if "below2n" in name else real)(name)
        )
