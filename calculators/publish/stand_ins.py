"""Small modules in place of large ones that Pyodide imports as it starts, for features that are not used.

Each holds only the names that are looked up on the way. Using the feature itself raises an error.
"""

STAND_INS = {
    # The event loop: every call into Python is a plain one.
    "asyncio/__init__.py": "get_event_loop = ensure_future = Future = None",
    "pyodide/__init__.py": "",
    # Installing packages, which brings in zipfile, tempfile, shutil and pathlib.
    "pyodide/_package_loader.py": (
        "class Folder:\n  def __str__(self): return '/lib'\n"
        "SITE_PACKAGES = DSO_DIR = Folder()\n"
        "def init_loaded_packages(): pass"
    ),
    "importlib/abc.py": "class Loader: pass\nclass MetaPathFinder: pass",
    # Named entities, of which `html.escape` needs none.
    "html/entities.py": "html5 = None",
}
