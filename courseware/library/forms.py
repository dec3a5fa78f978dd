from django import forms

from courseware.library.archives import MAX_ARCHIVE_BYTES, ArchiveError, Files, read_file


class PublishForm(forms.Form):
    note = forms.CharField(label="Note for the history (optional)", required=False, max_length=300)
    anyway = forms.BooleanField(
        label="Publish anyway", required=False, help_text="I have read the findings, and accept them."
    )


class UploadForm(forms.Form):
    file = forms.FileField(
        label="Problem file or zip",
        widget=forms.FileInput({"accept": ".yaml,.yml,.zip"}),
        help_text=f"One .yaml file, or a zip of up to {MAX_ARCHIVE_BYTES // 10**6} MB with images beside their files.",
    )

    def clean_file(self) -> Files:
        upload = self.cleaned_data["file"]
        try:
            return read_file(upload.name, upload.read(MAX_ARCHIVE_BYTES + 1))
        except ArchiveError as error:
            raise forms.ValidationError(str(error)) from None
