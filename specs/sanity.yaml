version: 1
id: sanity
name: Sanity
docs: https://github.com/sanity-io/webhook-toolkit
caveats: >-
  The five-minute window is a default, not a figure from Sanity. Whether a retry is signed
  afresh is not known, but there are only two, 30 seconds apart, so the window covers them.
evidence: published-vector
algorithm: hmac-sha256
signature:
  header: Sanity-Webhook-Signature
  separator: ","
  prefix: v1=
  encoding: base64url
timestamp:
  header: Sanity-Webhook-Signature
  separator: ","
  prefix: t=
  format: unix-ms
  tolerance: 5m
message: "{timestamp}.{body}"
examples:
  - name: document published
    secret: example-secret
    headers:
      Sanity-Webhook-Signature: t=1767225600000,v1=sOuldvM84v0gukXaU06l5sbpxUunIfz9Ol6FmmHzofs
    body: '{"_id":"post-1001","_type":"post"}'
    now: 1767225600
