//! The error bounds of the predicates assume rounding to nearest and gradual underflow. A host
//! may have changed either (`-ffast-math` does), or unmasked exceptions. It may also read the
//! sticky flags, as Fortran does when it stops, and must not find ours among them.
#![allow(unsafe_code)]

/// Keeps this thread in the standard floating-point mode until dropped, and then puts back the
/// mode and the flags that it found. New threads inherit the mode.
pub struct StandardMode {
    hosts_own: register::Bits,
}

impl StandardMode {
    #[inline(always)]
    pub fn enter() -> Self {
        let hosts_own = register::read();
        if hosts_own & register::CONTROL != register::STANDARD {
            register::write(hosts_own & !register::CONTROL | register::STANDARD);
        }
        Self { hosts_own }
    }
}

impl Drop for StandardMode {
    #[inline(always)]
    fn drop(&mut self) {
        if register::read() != self.hosts_own {
            register::write(self.hosts_own);
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod register {
    use std::arch::asm;

    pub type Bits = u32;
    /// All of MXCSR but its sticky flags.
    pub const CONTROL: Bits = 0xffc0;
    pub const STANDARD: Bits = 0x1f80;

    #[inline(always)]
    pub fn read() -> Bits {
        let mut bits = 0;
        // SAFETY: this only stores four bytes into `bits`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut bits, options(nostack, preserves_flags)) };
        bits
    }

    #[cold]
    pub fn write(bits: Bits) {
        // SAFETY: the value is the mode that Rust assumes, or on the way out the host's own.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const bits, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod register {
    use std::arch::asm;

    /// FPCR, which holds the mode, and above it FPSR, which holds the flags.
    pub type Bits = u128;
    /// Flush to zero, the rounding mode and the traps.
    pub const CONTROL: Bits = 0x01c0_9f03;
    pub const STANDARD: Bits = 0;

    #[inline(always)]
    pub fn read() -> Bits {
        let (mode, flags): (u64, u64);
        // SAFETY: this only reads two registers.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) mode, out(reg) flags, options(nostack));
        }
        Bits::from(flags) << 64 | Bits::from(mode)
    }

    #[cold]
    pub fn write(bits: Bits) {
        let (mode, flags) = (bits as u64, (bits >> 64) as u64);
        // SAFETY: the value is the mode that Rust assumes, or on the way out the host's own.
        unsafe {
            asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) mode, in(reg) flags, options(nostack));
        }
    }
}

/// WebAssembly has neither modes nor flags. On other processors the host must keep the standard.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod register {
    pub type Bits = u32;
    pub const CONTROL: Bits = 1;
    pub const STANDARD: Bits = 0;

    pub fn read() -> Bits {
        STANDARD
    }

    pub fn write(_: Bits) {}
}
