"""The places where the course is shown. A host draws what `course` has decided."""
