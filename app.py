"""Below 2ⁿ. Start it with `streamlit run app.py`."""

from below2n.hosts.app import shell

shell.run()
