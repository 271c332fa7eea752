//! The digests of `string(<HASH>)` and `file(<HASH>)`.

use crate::hash::digest;
use crate::lang::Interpreter;
use crate::release::change;

pub(super) type Algorithm = fn(&[u8]) -> Vec<u8>;

/// The algorithm that a subcommand names, if this release has it.
pub(super) fn algorithm(cx: &Interpreter, name: &str) -> Option<Algorithm> {
    Some(match name {
        "MD5" => digest::<md5::Md5>,
        "SHA1" => digest::<sha1::Sha1>,
        "SHA224" => digest::<sha2::Sha224>,
        "SHA256" => digest::<sha2::Sha256>,
        "SHA384" => digest::<sha2::Sha384>,
        "SHA512" => digest::<sha2::Sha512>,
        _ if !cx.has(change::SHA3) => return None,
        "SHA3_224" => digest::<sha3::Sha3_224>,
        "SHA3_256" => digest::<sha3::Sha3_256>,
        "SHA3_384" => digest::<sha3::Sha3_384>,
        "SHA3_512" => digest::<sha3::Sha3_512>,
        _ => return None,
    })
}
