import pytest

from precast_addin.libreoffice import installation
from tests.addin.libreoffice.office import own_profile, running_office


@pytest.fixture(scope="module")
def office():
    with own_profile() as profile:
        installation.install()
        with running_office(profile) as running:
            yield running
