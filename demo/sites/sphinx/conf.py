project = "The wood"
extensions = ["myst_parser"]
html_theme = "sphinx_rtd_theme"
exclude_patterns = ["_site"]

html_static_path = ["_static"]
html_js_files = [
    ("unobtrusive/auto.js", {
        "data-scope": "[role=main]",
        "data-use": "sort tooltips links search footnotes pictures responsive",
        "data-min-rows": "5",
        "defer": "defer",
    }),
]
