//! The error bounds of the predicates assume rounding to nearest and gradual underflow. A host
//! may have changed either (`-ffast-math` does), or unmasked exceptions.
#![allow(unsafe_code)]

/// Keeps this thread in the standard floating-point mode until dropped. New threads inherit it.
pub struct StandardMode {
    hosts_own: Option<register::Bits>,
}

impl StandardMode {
    #[inline(always)]
    pub fn enter() -> Self {
        let current = register::read();
        let hosts_own = (current & register::CONTROL != register::STANDARD).then(|| {
            register::write(current & !register::CONTROL | register::STANDARD);
            current
        });
        Self { hosts_own }
    }
}

impl Drop for StandardMode {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(mode) = self.hosts_own {
            register::write(mode);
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

    pub type Bits = u64;
    /// Flush to zero, the rounding mode and the traps of FPCR.
    pub const CONTROL: Bits = 0x01c0_9f03;
    pub const STANDARD: Bits = 0;

    #[inline(always)]
    pub fn read() -> Bits {
        let bits;
        // SAFETY: this only reads a register.
        unsafe { asm!("mrs {}, fpcr", out(reg) bits, options(nostack, preserves_flags)) };
        bits
    }

    #[cold]
    pub fn write(bits: Bits) {
        // SAFETY: the value is the mode that Rust assumes, or on the way out the host's own.
        unsafe { asm!("msr fpcr, {}", in(reg) bits, options(nostack)) };
    }
}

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
