from sqlite3 import Connection
from typing import Any

from django.db.backends.sqlite3 import base

from courseware import data_folder


class DatabaseWrapper(base.DatabaseWrapper):
    """Creates the data folder on connecting, so any command works on a new site and those with no query leave none."""

    def get_new_connection(self, conn_params: dict[str, Any]) -> Connection:
        data_folder.prepare()
        connection: Connection = super().get_new_connection(conn_params)
        return connection
