version: 1
id: neon-auth
name: Neon Auth
docs: https://neon.com/docs/auth/guides/webhooks
notes: Pass your project's key set.
caveats: >-
  The five-minute window is a default, not a figure from Neon. Whether a retry is signed afresh
  is not known, but retries end within 15 seconds, so the window covers them.
evidence: third-party
algorithm: ed25519
key:
  encoding: jwk
  id:
    header: X-Neon-Signature-Kid
signature:
  header: X-Neon-Signature
  format: jws-detached
timestamp:
  header: X-Neon-Timestamp
  format: unix-ms
  tolerance: 5m
message: "{timestamp}.{body|base64url}"
examples:
  - name: user created
    secret: '{"keys":[{"kid":"key-1","kty":"OKP","crv":"Ed25519","x":"HbuXyLV5d51LX5o6NPrLY4S46XVLBBkeuVkzN2AV6JY"}]}'
    headers:
      X-Neon-Signature: eyJhbGciOiJFZERTQSIsImtpZCI6ImtleS0xIn0..nu19mGPHfMdoJ0o3B99QRo8JQrYU5oHJj27fXKFOfgXiIDdPHxfNHVI1poSGNDOGpLXVzgfFv2XgOHXs0TZQCQ
      X-Neon-Signature-Kid: key-1
      X-Neon-Timestamp: "1767225600000"
    body: '{"event_id":"evt-1001","event_type":"user.created"}'
    now: 1767225600
