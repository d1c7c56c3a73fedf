"""An authority that can vouch for localhost alone, and the server's certificate from it.

The system trusts the authority's root once; the server's certificate is renewed without asking.
Not every system heeds the constraints of a root. So the root signs one issuer, which has them
too, and its key is never stored.
"""

import ipaddress
import secrets
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from hausstil.files import data_folder, write_atomically

AUTHORITY_LIFE = timedelta(days=3650)
SERVER_LIFE = timedelta(days=365)
"""Apple refuses more than 825 days."""
RENEWAL = timedelta(days=60)

_ADDRESSES = (ipaddress.ip_address("127.0.0.1"), ipaddress.ip_address("::1"))
_CLOCK_ERROR = timedelta(days=2)
_PEM = serialization.Encoding.PEM


@dataclass(frozen=True)
class Identity:
    """A certificate, its signer's and its key. One file holds all, so they always match."""

    certificate: x509.Certificate
    signer: x509.Certificate
    key: ec.EllipticCurvePrivateKey

    @property
    def expires(self) -> datetime:
        return self.certificate.not_valid_after_utc

    def is_valid(self, margin: timedelta = timedelta()) -> bool:
        return self.certificate.not_valid_before_utc <= _now() < self.expires - margin

    def is_signed_by(self, authority: "Identity") -> bool:
        try:
            self.certificate.verify_directly_issued_by(authority.certificate)
        except (ValueError, InvalidSignature):
            return False
        return True


def pem(certificate: x509.Certificate) -> bytes:
    return certificate.public_bytes(_PEM)


def certificate_folder() -> Path:
    return data_folder() / "certificates"


def authority_file() -> Path:
    """Returns the file of the authority's root, which the system must trust."""
    return certificate_folder() / "authority.crt"


def server_file() -> Path:
    return certificate_folder() / "localhost.pem"


def stored_authority() -> Identity | None:
    """Returns the issuer, whose signer is the root, or None if it is missing or damaged."""
    return _read(certificate_folder() / "authority.pem")


def stored_server() -> Identity | None:
    return _read(server_file())


def thumbprint(path: Path) -> str | None:
    """Returns the SHA-1 hash by which Windows and macOS name the certificate in this file."""
    try:
        return _thumbprint(x509.load_pem_x509_certificate(path.read_bytes()))
    except (OSError, ValueError):
        return None


def ensure_certificates(authority_margin: timedelta = timedelta()) -> None:
    """Makes what is missing, damaged or about to expire.

    A new authority must be trusted anew, so only installing asks for a margin on it.
    """
    authority = stored_authority()
    if not authority or not authority.is_valid(authority_margin):
        authority = _new_authority()
        _write(certificate_folder() / "authority.pem", authority)
    if thumbprint(authority_file()) != _thumbprint(authority.signer):
        write_atomically(authority_file(), pem(authority.signer))
    server = stored_server()
    if not server or not server.is_valid(RENEWAL) or not server.is_signed_by(authority):
        _write(server_file(), _new_server(authority))


def _thumbprint(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA1()).hex().upper()


def _now() -> datetime:
    return datetime.now(UTC)


def _new_authority() -> Identity:
    root_key, key = _new_key(), _new_key()
    root_name, name = (
        _name(f"Hausstil localhost {role} {secrets.token_hex(3)}")
        for role in ("authority", "issuer")
    )
    root = _signed(_authority_builder(root_name, root_key, 1), root_name, root_key)
    return Identity(_signed(_authority_builder(name, key, 0), root_name, root_key), root, key)


def _authority_builder(
    name: x509.Name, key: ec.EllipticCurvePrivateKey, authorities_below: int
) -> x509.CertificateBuilder:
    networks = [x509.IPAddress(ipaddress.ip_network(address)) for address in _ADDRESSES]
    constraints = x509.NameConstraints([x509.DNSName("localhost"), *networks], None)
    return _builder(name, key, AUTHORITY_LIFE, authorities_below).add_extension(constraints, True)


def _new_server(authority: Identity) -> Identity:
    key = _new_key()
    names = [x509.DNSName("localhost"), *map(x509.IPAddress, _ADDRESSES)]
    builder = _builder(_name("localhost"), key, SERVER_LIFE, None)
    builder = builder.add_extension(x509.SubjectAlternativeName(names), False)
    certificate = _signed(builder, authority.certificate.subject, authority.key)
    return Identity(certificate, authority.certificate, key)


def _new_key() -> ec.EllipticCurvePrivateKey:
    return ec.generate_private_key(ec.SECP256R1())


def _signed(
    builder: x509.CertificateBuilder, signer: x509.Name, key: ec.EllipticCurvePrivateKey
) -> x509.Certificate:
    identifier = x509.AuthorityKeyIdentifier.from_issuer_public_key(key.public_key())
    return builder.issuer_name(signer).add_extension(identifier, False).sign(key, hashes.SHA256())


def _builder(
    name: x509.Name, key: ec.EllipticCurvePrivateKey, life: timedelta, authorities_below: int | None
) -> x509.CertificateBuilder:
    """`authorities_below` is None for a certificate that is no authority itself."""
    is_authority = authorities_below is not None
    usage = x509.KeyUsage(
        digital_signature=not is_authority,
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder()
        .subject_name(name)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(_now() - _CLOCK_ERROR)
        .not_valid_after(_now() + life)
        .add_extension(x509.BasicConstraints(is_authority, authorities_below), True)
        .add_extension(usage, True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), False)
    )


def _name(common_name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, common_name)])


def _read(path: Path) -> Identity | None:
    try:
        data = path.read_bytes()
        certificate, signer = x509.load_pem_x509_certificates(data)
        key = serialization.load_pem_private_key(data, None)
    except (OSError, ValueError, TypeError):
        return None
    if isinstance(key, ec.EllipticCurvePrivateKey) and key.public_key() == certificate.public_key():
        return Identity(certificate, signer, key)
    return None


def _write(path: Path, identity: Identity) -> None:
    key = identity.key.private_bytes(
        _PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    write_atomically(path, pem(identity.certificate) + pem(identity.signer) + key, private=True)
