//! The names of CMake's documented modules, by the release that brought them.

use super::Release;

#[rustfmt::skip]
const INTRODUCED: &[(Release, &str)] = &[
    (Release::new(3, 6, 0), "AddFileDependencies BundleUtilities CMakeAddFortranSubdirectory \
        CMakeBackwardCompatibilityCXX CMakeDependentOption CMakeDetermineVSServicePack \
        CMakeExpandImportedTargets CMakeFindDependencyMacro CMakeFindFrameworks \
        CMakeFindPackageMode CMakeForceCompiler CMakeGraphVizOptions CMakePackageConfigHelpers \
        CMakeParseArguments CMakePrintHelpers CMakePrintSystemInformation CMakePushCheckState \
        CMakeVerifyManifest CPack CPackComponent CPackIFW CTest CTestCoverageCollectGCOV \
        CTestScriptMode CTestUseLaunchers CheckCCompilerFlag CheckCSourceCompiles \
        CheckCSourceRuns CheckCXXCompilerFlag CheckCXXSourceCompiles CheckCXXSourceRuns \
        CheckCXXSymbolExists CheckFortranCompilerFlag CheckFortranFunctionExists \
        CheckFortranSourceCompiles CheckFunctionExists CheckIncludeFile CheckIncludeFileCXX \
        CheckIncludeFiles CheckLanguage CheckLibraryExists CheckPrototypeDefinition \
        CheckStructHasMember CheckSymbolExists CheckTypeSize CheckVariableExists Dart DeployQt4 \
        Documentation ExternalData ExternalProject FeatureSummary FindALSA FindASPELL \
        FindAVIFile FindArmadillo FindBISON FindBLAS FindBZip2 FindBacktrace FindBoost \
        FindBullet FindCABLE FindCUDA FindCURL FindCVS FindCoin3D FindCups FindCurses \
        FindCxxTest FindCygwin FindDCMTK FindDart FindDevIL FindDoxygen FindEXPAT FindFLEX \
        FindFLTK FindFLTK2 FindFreetype FindGCCXML FindGDAL FindGIF FindGLEW FindGLU FindGLUT \
        FindGSL FindGTK FindGTK2 FindGTest FindGettext FindGit FindGnuTLS FindGnuplot FindHDF5 \
        FindHSPELL FindHTMLHelp FindHg FindIce FindIcotool FindImageMagick FindIntl FindJNI \
        FindJPEG FindJasper FindJava FindKDE3 FindKDE4 FindLAPACK FindLATEX FindLTTngUST \
        FindLibArchive FindLibLZMA FindLibXml2 FindLibXslt FindLua FindLua50 FindLua51 FindMFC \
        FindMPEG FindMPEG2 FindMPI FindMatlab FindMotif FindOpenAL FindOpenCL FindOpenGL \
        FindOpenMP FindOpenSSL FindOpenSceneGraph FindOpenThreads FindPHP4 FindPNG \
        FindPackageHandleStandardArgs FindPackageMessage FindPerl FindPerlLibs FindPhysFS \
        FindPike FindPkgConfig FindPostgreSQL FindProducer FindProtobuf FindPythonInterp \
        FindPythonLibs FindQt FindQt3 FindQt4 FindQuickTime FindRTI FindRuby FindSDL \
        FindSDL_image FindSDL_mixer FindSDL_net FindSDL_sound FindSDL_ttf FindSWIG \
        FindSelfPackers FindSquish FindSubversion FindTCL FindTIFF FindTclStub FindTclsh \
        FindThreads FindUnixCommands FindWget FindWish FindX11 FindXCTest FindXMLRPC FindXalanC \
        FindXercesC FindZLIB Findosg FindosgAnimation FindosgDB FindosgFX FindosgGA \
        FindosgIntrospection FindosgManipulator FindosgParticle FindosgPresentation \
        FindosgProducer FindosgQt FindosgShadow FindosgSim FindosgTerrain FindosgText \
        FindosgUtil FindosgViewer FindosgVolume FindosgWidget Findosg_functions FindwxWidgets \
        FindwxWindows FortranCInterface GNUInstallDirs GenerateExportHeader GetPrerequisites \
        InstallRequiredSystemLibraries MacroAddFileDependencies ProcessorCount \
        SelectLibraryConfigurations SquishTestScript TestBigEndian TestCXXAcceptsFlag \
        TestForANSIForScope TestForANSIStreamHeaders TestForSSTREAM TestForSTDNamespace UseEcos \
        UseJava UsePkgConfig UseSWIG Use_wxWindows UsewxWidgets WriteBasicConfigVersionFile \
        WriteCompilerDetectionHeader"),
    (Release::new(3, 7, 0), "AndroidTestUtilities FindICU FindVulkan"),
    (Release::new(3, 8, 0), "CPackIFWConfigureFile CSharpUtilities"),
    (Release::new(3, 9, 0), "CheckIPOSupported GoogleTest"),
    (Release::new(3, 10, 0), "FindOpenACC FindPatch"),
    (Release::new(3, 11, 0), "FetchContent FindIconv"),
    (Release::new(3, 12, 0), "FindODBC FindPython FindPython2 FindPython3"),
    (Release::new(3, 14, 0), "CheckFortranSourceRuns CheckPIESupported FindFontconfig FindLibinput FindSQLite3"),
    (Release::new(3, 15, 0), "FindEnvModules"),
    (Release::new(3, 16, 0), "CheckOBJCCompilerFlag CheckOBJCSourceCompiles CheckOBJCSourceRuns \
        CheckOBJCXXCompilerFlag CheckOBJCXXSourceCompiles CheckOBJCXXSourceRuns"),
    (Release::new(3, 17, 0), "FindCUDAToolkit"),
    (Release::new(3, 18, 0), "CheckLinkerFlag"),
    (Release::new(3, 19, 0), "CheckCompilerFlag CheckSourceCompiles CheckSourceRuns"),
    (Release::new(3, 21, 0), "FindMsys"),
    (Release::new(3, 25, 0), "FindOpenSP FindSDL_gfx"),
];

impl Release {
    fn modules(self) -> impl Iterator<Item = &'static str> {
        (INTRODUCED.iter())
            .filter(move |(first, _)| self >= *first)
            .flat_map(|(_, names)| names.split(' '))
    }

    pub(crate) fn bundles_module(self, name: &str) -> bool {
        self.modules().any(|known| known == name)
    }

    /// How CMake spells the module that has this name in any letter case.
    pub(crate) fn module_spelling(self, name: &str) -> Option<&'static str> {
        self.modules()
            .find(|known| known.eq_ignore_ascii_case(name))
    }
}
