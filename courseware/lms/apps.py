from django.apps import AppConfig


class LmsConfig(AppConfig):
    name = "courseware.lms"
    verbose_name = "LMS"
