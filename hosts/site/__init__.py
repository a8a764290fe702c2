"""The static course site. It needs no Streamlit: see docs/site.md."""
