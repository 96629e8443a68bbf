"""The study of Model 1 beside the approved layout. It only reads."""
