"""The grammar models: small encoders that tag each word of a sentence with an edit."""

import os

# ONNX Runtime reports its use to Microsoft, unless this is set before it is imported.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
