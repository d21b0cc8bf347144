import pytest


@pytest.fixture(scope="module")
def selected(request):
    """The values of a parameter, among this file's selected tests that use a fixture."""
    own = [item for item in request.session.items if item.path == request.path]
    return lambda parameter, fixture: [item.callspec.params[parameter] for item in own if fixture in item.fixturenames]
