"""An output folder, replaced whole or not at all, that loses nothing rpa did not write."""

from rpa.output.folder.ownership import MANIFEST, manifest
from rpa.output.folder.places import beside, check_writable, locked
from rpa.output.folder.replacing import replace_file, replace_folder

__all__ = [
    "MANIFEST",
    "beside",
    "check_writable",
    "locked",
    "manifest",
    "replace_file",
    "replace_folder",
]
