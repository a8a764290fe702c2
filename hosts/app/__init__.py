"""The Streamlit app: everything that needs Streamlit."""
