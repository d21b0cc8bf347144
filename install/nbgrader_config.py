"""nbgrader's settings for the course's exercises. Copy this to the folder that holds source/; see docs/teaching.md."""

c = get_config()  # type: ignore[name-defined]  # noqa: F821

c.CourseDirectory.course_id = "rxlab"
# nbgrader's own stub for Java is a comment, with which a method that returns a value does not compile.
c.ClearSolutions.code_stub = {
    "java": '// YOUR CODE HERE\nthrow new UnsupportedOperationException("Write your answer here, and run its cell.");'
}
