"""The bundled bank: one file a problem, at <topic>/<name>.yaml."""
