"""What every host offers around the topics. Nothing here needs Streamlit."""
