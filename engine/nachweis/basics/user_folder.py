"""The folder of what a user keeps for every case: the office's settings and licensed tables."""

import os
from pathlib import Path


def user_folder() -> Path:
    """It need not exist."""
    if chosen := os.environ.get("NACHWEIS_HOME"):
        return Path(chosen)
    from platformdirs import user_config_path

    return user_config_path("nachweis", appauthor=False, roaming=True)
