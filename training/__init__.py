"""Makes the grammar models. This is the only code that needs PyTorch."""
